"""A reference case that must not hold."""

from copy import deepcopy

from betoncheck.verification.compare import reference_cases

ALTERED_PATH = "values.M_Rd"


def altered_case():
    """One expected figure is moved by three times its tolerance."""
    case = deepcopy(next(case for case in reference_cases() if case["id"] == "pile-400-all-checks"))
    expected, tolerance = case["expect"][ALTERED_PATH]
    case["expect"][ALTERED_PATH] = [expected + 3 * tolerance, tolerance]
    return case
