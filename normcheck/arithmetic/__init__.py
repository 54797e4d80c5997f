"""Worked lines as memorias print them, such as `150 lts x 10 hab = 1500 lts`."""
