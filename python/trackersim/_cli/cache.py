"""``trackersim cache``."""

import click

from trackersim._cli.options import echo_table


@click.command()
@click.option("--clear", is_flag=True, help="Delete everything in it. Do this only while nothing is running.")
def cache(clear: bool) -> None:
    """List the cache of built FMUs and solvers, or clear it. Its contents are built again when they are needed."""
    from trackersim._common.cache import contents, remove
    from trackersim._common.places import cache_folder

    entries = contents()
    if clear:
        gone = [entry for entry in entries if remove(entry)]
        click.echo(f"Cleared {_size(sum(entry.size for entry in gone))} from {cache_folder('')}")
        if len(gone) < len(entries):
            click.echo(f"Left {len(entries) - len(gone)} that another process is making.")
        return
    sizes: dict[tuple[str, str], list[int]] = {}
    for entry in entries:
        if entry.name or entry.size:
            sizes.setdefault((entry.kind, entry.name or "(unfinished)"), []).append(entry.size)
    if rows := [(*key, str(len(group)), _size(sum(group))) for key, group in sorted(sizes.items())]:
        echo_table([("Kind", "Name", "Versions", "Size"), *rows])
        click.echo()
    click.echo(f"{_size(sum(entry.size for entry in entries))} in {cache_folder('')}")


def _size(count: int) -> str:
    return f"{count / 1e6:.1f} MB" if count >= 1e6 else f"{count / 1e3:.0f} kB"
