"""Finds the system's Chromium. Run as a module, it fails if there is none."""

import os
import shutil
import sys

NAMES = (
    "chromium-headless-shell",  # The same engine with no window, and much less work.
    *("chromium", "chromium-browser", "google-chrome"),
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
)


def find():
    return os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, NAMES)), None)


def launch(playwright):
    assert find(), "Install Chromium, or set CHROMIUM to its path."
    return playwright.chromium.launch(executable_path=find(), args=["--disable-quic", "--no-proxy-server"])


if __name__ == "__main__":
    sys.exit(not find())
