"""Fixtures for the browser tests. Most need only `app`; see driver.py for what it can do."""

import pytest
from playwright.sync_api import sync_playwright

from e2e.driver import App
from web.tooling import browser as chromium
from web.tooling.distribution import build
from web.tooling.server import Server


@pytest.fixture(scope="session")
def dist(tmp_path_factory):
    """The folder that `built` writes to."""
    return tmp_path_factory.mktemp("dist")


@pytest.fixture(scope="session")
def built(dist):
    """The parts of a build of the working tree."""
    return build(dist)


@pytest.fixture(scope="session")
def site_url(built, dist):
    """The address of the site, under a sub-path."""
    with Server(dist) as server:
        yield server.url + "site/"


@pytest.fixture(scope="session")
def single_file_url(built, dist):
    return (dist / "betoncheck.html").as_uri()


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        started = chromium.launch(playwright)
        yield started
        started.close()


@pytest.fixture
def new_app(browser, site_url):
    """Makes an App in a new browser profile; further options go to Playwright's `new_context`.

    The test fails if the page logs an error or asks anything of another host. A test that expects errors
    checks `app.problems` and clears it.
    """
    apps = []

    def make(url=site_url, *, width=1440, height=900, **options):
        options = {"locale": "en-GB", "service_workers": "block", **options}
        context = browser.new_context(viewport={"width": width, "height": height}, **options)
        apps.append(App(context.new_page(), url))
        return apps[-1]

    yield make
    problems = [problem for app in apps for problem in app.problems]
    for app in apps:
        app.page.context.close()
    assert not problems


@pytest.fixture
def app(new_app):
    """The site at 1440 px, not yet opened."""
    return new_app()
