"""A damaged link opens a project or is turned away with its cause, and the open project is never lost."""

import base64
import json
import random
import zlib

from playwright.sync_api import expect

from e2e.driver import link, project_of
from e2e.projects import TOPPING, follow, names, topping, verdicts

JUNK = (None, True, -1, 1e308, "", "<img src=x onerror=fail()>", [], [[]], {}, {"__proto__": {"a": 1}})


def damaged_fragments(rng):
    """Damage to the link's own letters, and to the file inside it."""
    whole, file = link(project_of(topping("Linked"))), json.dumps(project_of(topping("Linked"))).encode()
    yield from ("#p=", "#p=%", "#p=é€", whole + "AAAA", whole[:40] + " " + whole[40:])
    for _ in range(5):
        at = rng.randrange(3, len(whole))
        yield whole[:at]
        yield whole[:at] + rng.choice("Aq9_-+/=%") + whole[at + 1 :]
        at = rng.randrange(len(file))
        packed = zlib.compress(file[:at] + rng.randbytes(2) + file[at + 2 :], wbits=-15)
        yield "#p=" + base64.urlsafe_b64encode(packed).decode().rstrip("=")


def junk_projects(rng):
    for junk in JUNK:
        yield junk
        yield project_of(TOPPING) | {rng.choice(["format", "title", "calculations"]): junk}
        yield project_of(TOPPING | {rng.choice(list(TOPPING)): junk})
        yield project_of(topping(**{rng.choice(list(TOPPING["input"])): junk}))


def test_damaged_links(app):
    rng = random.Random(1)
    app.open(TOPPING).verdict()
    refusals = app.page.get_by_test_id("notice").filter(has_text="The link was not opened")
    fates = set()
    for index, fragment in enumerate([*damaged_fragments(rng), *map(link, junk_projects(rng))]):
        marker = f"Kept {index}"
        follow(app, link(project_of(topping(marker))))
        kept = names(app).filter(has_text=marker)
        expect(kept).to_have_count(1)
        follow(app, fragment)
        # A link that is turned away leaves the address; one that opens replaces the list.
        app.page.wait_for_function(
            "(marker) => !location.hash || !document.querySelector('.calculation-title')?.textContent.includes(marker)",
            arg=marker,
        )
        if kept.count():
            expect(refusals.last).to_be_attached()
            assert verdicts(app) == ["pass"], fragment
            fates.add("turned away")
        elif names(app).count():
            fates.update(verdicts(app))
    assert fates >= {"turned away", "refused"}
    assert app.problems == []


def test_a_key_given_twice_is_refused(app):
    file = json.dumps(project_of(TOPPING)).replace('"b_i":', '"b_i": 1, "b_i":').encode()
    app.open(TOPPING).verdict()
    follow(app, "#p=" + base64.urlsafe_b64encode(zlib.compress(file, wbits=-15)).decode().rstrip("="))
    expect(app.page.get_by_test_id("notice")).to_contain_text("“b_i” is given twice")
