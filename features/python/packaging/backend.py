"""Builds the client's wheel with the standard library, so that pip installs it on a machine without a network."""

import base64
import hashlib
import io
import re
import tarfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VERSION = re.findall(r'__version__ = "(.+)"', (ROOT / "herald/__init__.py").read_text("utf-8"))[0]
NAME = f"herald_client-{VERSION}"
METADATA = f"""Metadata-Version: 2.1
Name: herald-client
Version: {VERSION}
Summary: A client for Herald's HTTP service
License: Apache-2.0
Requires-Python: >=3.9
""".encode()


def _sources():
    return [*sorted(ROOT.glob("herald/*.py")), ROOT / "herald/py.typed"]


def _wheel(folder, files):
    info = f"{NAME}.dist-info"
    files[f"{info}/METADATA"] = METADATA
    files[f"{info}/WHEEL"] = b"Wheel-Version: 1.0\nGenerator: herald\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
    record = ""
    for path, data in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
        record += f"{path},sha256={digest},{len(data)}\n"
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    name = f"{NAME}-py3-none-any.whl"
    with zipfile.ZipFile(Path(folder, name), "w", zipfile.ZIP_DEFLATED) as wheel:
        for path, data in files.items():
            wheel.writestr(path, data)
    return name


def build_wheel(wheel_directory, config_settings=None, metadata_directory=None):
    return _wheel(wheel_directory, {path.relative_to(ROOT).as_posix(): path.read_bytes() for path in _sources()})


def build_editable(wheel_directory, config_settings=None, metadata_directory=None):
    return _wheel(wheel_directory, {"herald_client.pth": f"{ROOT}\n".encode()})


def build_sdist(sdist_directory, config_settings=None):
    name = f"{NAME}.tar.gz"
    with tarfile.open(Path(sdist_directory, name), "w:gz") as archive:
        for path in [*_sources(), ROOT / "pyproject.toml", ROOT / "packaging/backend.py"]:
            archive.add(path, f"{NAME}/{path.relative_to(ROOT).as_posix()}")
        info = tarfile.TarInfo(f"{NAME}/PKG-INFO")
        info.size = len(METADATA)
        archive.addfile(info, io.BytesIO(METADATA))
    return name
