"""The tools of a permit office: checklists and forms, resubmissions, editions compared, and whole folders."""
