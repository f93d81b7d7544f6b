"""The command line. It parses and prints; the work is the library's.

Each command has a module here that imports the library inside the command's body, so that ``--help`` stays quick.
"""

import atexit
import gc
import logging
import warnings
from typing import Any

import click

from trackersim._cli.cache import cache
from trackersim._cli.console import print_safely
from trackersim._cli.design import design
from trackersim._cli.models import build_command, models
from trackersim._cli.new import new
from trackersim._cli.run import run
from trackersim._cli.save import save
from trackersim._cli.simulate import simulate
from trackersim._cli.size import size
from trackersim._cli.validate import validate
from trackersim._cli.weather import weather
from trackersim._common import __version__
from trackersim._common.errors import InputError, TrackersimError


class _Commands(click.Group):
    """Turns the library's errors and warnings into one line each, and an exit code."""

    def main(self, *args: Any, **kwargs: Any) -> Any:
        print_safely()
        usual, logging.lastResort = logging.lastResort, logging.NullHandler()  # which prints the libraries' logs
        # Looking for garbage among the libraries, as they load and at the exit, took a quarter of a short command.
        thresholds = gc.get_threshold()
        gc.set_threshold(50_000)
        atexit.register(gc.freeze)
        try:
            return super().main(*args, **kwargs)
        finally:
            logging.lastResort = usual
            gc.set_threshold(*thresholds)

    def invoke(self, ctx: click.Context) -> Any:
        with warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: click.echo(f"Warning: {message}", err=True)
            try:
                return super().invoke(ctx)
            except TrackersimError as error:
                click.echo(f"Error: {error}", err=True)
                ctx.exit(2 if isinstance(error, InputError) else 1)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__)
def main() -> None:
    """Simulate solar-tracker mechanisms over real weather years, and size them.

    Exit codes: 0 done, 1 a case or a check failed, 2 bad input.
    """


main.add_command(models)
main.add_command(build_command)
main.add_command(cache)
main.add_command(design)
main.add_command(new)
main.add_command(simulate)
main.add_command(run)
main.add_command(save)
main.add_command(size)
main.add_command(validate)
main.add_command(weather)
