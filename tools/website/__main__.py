"""Collect the site's sources in a temporary folder, and build them with warnings as errors."""

import re
import shutil
import sys
import tempfile
from pathlib import Path

from sphinx.cmd.build import build_main

from website import api_pages, library_pages

ROOT = Path(__file__).resolve().parents[2]
LINKED = ("benchmarks", "docs", "fmus", "modelica", "studies", "LICENSE")  # what the pages may link to
FILE_BLOCK = re.compile(r'^```(\w+) title="([^"]+)"\n', re.MULTILINE)


def toctree(pages: list[str], caption: str = "") -> str:
    options = [":hidden:", *([f":caption: {caption}"] if caption else [])]
    return "\n".join(["", "```{toctree}", *options, "", *pages, "```", ""])


def front_page() -> str:
    """Return the README. Its tables of pages become the site's navigation, a group for each table."""
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    tables = re.findall(r"^\| ([^|]+) \|.*\n((?:\|.*\n)+)", readme.partition("\n## Documentation\n")[2], re.MULTILINE)
    return readme + "".join(toctree(re.findall(r"\]\((docs/[^)#]+)\)", rows), caption) for caption, rows in tables)


def collect(source: Path) -> None:
    """Fill `source` with the Markdown pages, in their places in the repository, and with the generated pages."""
    for name in LINKED:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, source / name)
    docs = source / "docs"
    (source / "index.md").write_text(front_page(), encoding="utf-8")
    library = library_pages.LibraryPages()
    children = {
        "models.md": [f"models/{page.name}" for page in sorted(docs.glob("models/*.md"))],
        "api.md": list(api_pages.pages()),
        "library.md": library.packages(),
    }
    for page in source.rglob("*.md"):
        text = library.link_to_pages(page.read_text(encoding="utf-8"), page.relative_to(source))
        text = api_pages.link_to_pages(text) if page.name == "api.md" else text
        text = FILE_BLOCK.sub(r"```{code-block} \1\n:caption: \2\n\n", text).replace("../README.md", "../index.md")
        page.write_text(text + (toctree(children[page.name]) if page.name in children else ""), encoding="utf-8")
    for name, text in (api_pages.pages() | library.pages()).items():
        (docs / name).parent.mkdir(exist_ok=True)
        (docs / name).write_text(text, encoding="utf-8")
    shutil.copytree(library_pages.RESOURCES, source / "extra" / "docs" / "library" / "Resources")


def main(folder: str) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        source = Path(scratch) / "source"
        source.mkdir()
        collect(source)
        for name in ("conf.py", "style.css"):
            shutil.copy(Path(__file__).with_name(name), source)
        return build_main([str(source), folder, "-d", f"{scratch}/doctrees", "--fail-on-warning", "--quiet"])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
