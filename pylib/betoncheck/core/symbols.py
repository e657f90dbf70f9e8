"""From an ASCII name to the standard's symbol: `rho_l` is ρ with subscript l."""

from functools import cache

_WORDS = {
    **dict(
        zip(
            "alpha beta gamma delta eps zeta eta theta kappa lambda mu nu xi rho sigma tau phi psi omega".split(),  # noqa: SIM905
            "αβγδεζηθκλμνξρστφψω",
            strict=True,
        )
    ),
    "Delta": "Δ",
    "dia": "Ø",
}


@cache
def split_symbol(name: str) -> tuple[str, str]:
    """The letter and its subscript. `delta_sigma_s` is Δσ_s, `cot_theta` is cot θ, `u_1_star` is u*_1."""
    head, *parts = name.rstrip("_").split("_")
    if parts and head in ("delta", "cot", "sum"):
        prefix = {"delta": "Δ", "cot": "cot\u202f", "sum": "Σ"}[head]
        head = prefix + _WORDS.get(parts[0], parts[0])
        parts = parts[1:]
    head = _WORDS.get(head, head)
    if parts and parts[-1] == "star":
        head, parts = head + "*", parts[:-1]
    return head, ",".join(_WORDS.get(part, part) for part in parts)


def symbol_text(name: str) -> str:
    head, subscript = split_symbol(name)
    return f"{head}_{subscript}" if subscript else head


def symbol_html(name: str) -> str:
    head, subscript = split_symbol(name)
    return f"{head}<sub>{subscript}</sub>" if subscript else head
