"""What may be added, compared and multiplied, and the code that does it."""

from __future__ import annotations

from collections.abc import Sequence

from normcheck.language import Text, suggest
from normcheck.problems import Refusal, excerpt
from normcheck.quantities import dimensions as d
from normcheck.quantities import kinds
from normcheck.rules.expression.nodes import FLAG, Node, Sort, Type
from normcheck.rules.expression.scope import lowest

_COMPARISONS = {">=": "at_least", "<=": "at_most", ">": "above", "<": "below", "==": "equal", "!=": "unequal"}
MIRRORED = {">=": "<=", "<=": ">=", ">": "<", "<": ">", "==": "==", "!=": "!="}
_OPERATIONS = {"+": "add", "-": "sub", "*": "times", "/": "divided"}
_BASED = (d.ALLOWANCE, d.CONSUMERS)


def expect(node: Node, sort: Sort) -> Node:
    if node.type.sort != sort:
        wanted = Text("un número", "a number") if sort == "number" else Type(sort).label()
        cause = Text("«{text}» es {found}, y aquí va {wanted}.", "'{text}' is {found}, but {wanted} goes here.")
        fix = (
            Text("Compárelo con un límite: x >= 2 m.", "Compare it with a limit: x >= 2 m.") if sort == "flag" else None
        )
        raise Refusal(cause(text=excerpt(node.text), found=node.type.label(), wanted=wanted), fix)
    return node


def common_type(nodes: Sequence[Node]) -> Type:
    """The one type of things that are added, compared or chosen between. A bare 0 goes with any unit."""
    typed = [node for node in nodes if not _is_bare_zero(node)] or list(nodes)
    first = typed[0]
    for other in nodes:
        unlike_dimension = other in typed and other.type.dimension != first.type.dimension
        if other.type.sort != first.type.sort or unlike_dimension:
            cause = Text(
                "Dimensiones distintas: «{a}» es {a_is} y «{b}» es {b_is}.",
                "Unlike dimensions: '{a}' is {a_is} and '{b}' is {b_is}.",
            )(a=excerpt(first.text), a_is=first.type.label(), b=excerpt(other.text), b_is=other.type.label())
            raise Refusal(cause, Text("Revise las unidades.", "Check the units."))
    if first.type.sort == "word":
        words = [node.type.words for node in nodes]
        return first.type._replace(words=None if None in words else frozenset().union(*filter(None, words)))
    if first.type.sort not in ("number", "flag"):
        expect(first, "number")
    kind = next((node.type.kind for node in typed if node.type.kind), None)
    return first.type._replace(kind=kind, listed=all(node.type.listed for node in typed))


def _is_bare_zero(node: Node) -> bool:
    return node.literal is not None and node.literal.value == 0 and not node.literal.unit.symbol


def comparison(measured: Node, sign: str, limit: Node, demanding: bool) -> Node:
    """The value under judgement always comes first."""
    common = common_type((measured, limit))
    if sign not in ("==", "!="):
        expect(measured, "number")
        is_least = (sign[0] == ">") == demanding
        measured, limit = (lowest(measured), limit) if is_least else (measured, lowest(limit))
    if common.sort == "word":
        check_words(measured, limit.type.words)
    function, operands = _COMPARISONS[sign], f"{measured.code}, {limit.code}"
    if common.listed and kinds.SIZE in (measured.type.kind, limit.type.kind):
        code = f"by_trade_size({function}, {operands})"
    elif common.dimension in _BASED:
        code = f"on_one_basis({function}, {operands})"
    elif limit.op == "word" and sign == "==":  # the commonest condition, which this spares a call for each element
        code = f"(w if type(w := {measured.code}) is Unknown else w == {limit.code})"
    else:
        code = f"{function}({operands})"
    sides = (f"({{{index}}})" if side.op == "if" else f"{{{index}}}" for index, side in enumerate((measured, limit)))
    return Node(sign, FLAG, code, f" {sign} ".join(sides), (measured, limit))


def check_words(node: Node, words: frozenset[str] | None) -> None:
    """Refuse a comparison that can never hold, which is a misspelt word."""
    if node.type.words is not None and words is not None and not words & node.type.words:
        word = min(words, default="")
        cause = Text("«{text}» nunca vale «{word}».", "'{text}' is never '{word}'.")
        raise Refusal(cause(text=excerpt(node.text), word=excerpt(word)), suggest(word, sorted(node.type.words)))


def arithmetic(left: Node, sign: str, right: Node, template: str) -> Node:
    expect(left, "number"), expect(right, "number")
    if sign in "+-":
        result = common_type((left, right))._replace(listed=False)
    else:
        dimension = left.type.dimension.times(right.type.dimension, 1 if sign == "*" else -1)
        scaled = (left, right) if sign == "*" else (left,)
        kept = next((n.type.kind for n in scaled if n.type.dimension == dimension != d.NONE), None)
        result = Type("number", dimension, kept)
    operation, operands = _OPERATIONS[sign], f"{left.code}, {right.code}"
    if result.dimension == d.ALLOWANCE:
        code = f"keeping_basis({operation}, {operands})"
    elif sign in "+-":
        code = f"({left.code} {sign} {right.code})"
    else:
        code = f"on_one_basis({operation}, {operands})" if left.type.dimension in _BASED else f"{operation}({operands})"
    return Node(sign, result, code, template, (left, right))


def power(base: Node, exponent: float, template: str, children: tuple[Node, ...]) -> Node:
    dimension = d.NONE.times(expect(base, "number").type.dimension, exponent)
    return Node("**", Type("number", dimension), f"guarded(pow, {base.code}, {exponent!r})", template, children)
