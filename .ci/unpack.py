"""Unpacks the source distributions of installed packages, which hold their tools' test problems.

Usage: unpack.py FOLDER NAME...

pip would build each one only to read its metadata, so this asks pip's index for the file itself.
"""

import importlib.metadata
import io
import os
import pathlib
import re
import subprocess
import sys
import tarfile
import urllib.parse
import urllib.request


def index_url() -> str:
    setting = [sys.executable, "-m", "pip", "config", "get", "global.index-url"]
    configured = subprocess.run(setting, capture_output=True, text=True, check=False).stdout
    return os.environ.get("PIP_INDEX_URL") or configured.strip() or "https://pypi.org/simple"


def unpack(name: str, folder: pathlib.Path) -> None:
    release = f"{name}-{importlib.metadata.version(name)}"
    if not (folder / release).is_dir():
        with urllib.request.urlopen(f"{index_url().rstrip('/')}/{name}/") as page:
            link = re.search(rf'href="([^"#]*{re.escape(release)}\.tar\.gz)', page.read().decode())
            if link is None:
                sys.exit(f"the index has no source distribution of {release}")
            address = urllib.parse.urljoin(page.url, link[1])
        with (
            urllib.request.urlopen(address) as download,
            tarfile.open(fileobj=io.BytesIO(download.read())) as archive,
        ):
            archive.extractall(folder)
    (folder / name).unlink(missing_ok=True)
    (folder / name).symlink_to(release)


if __name__ == "__main__":
    for package in sys.argv[2:]:
        unpack(package, pathlib.Path(sys.argv[1]))
