"""The command line. Each command imports what it needs when it runs, so that `--help` stays quick."""

import io
import os
import sys
from collections.abc import Callable
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from erkb import __version__
from erkb.cli import demo, init, knowledge, language, margins, models, operations, planning, records, risk
from erkb.core.errors import InputError
from erkb.core.wording import naming_flags


class _Overview(TyperGroup):
    """The list of commands in plain text: loading Rich would double the time that `erkb --help` takes."""

    def format_help(self, ctx: Any, formatter: Any) -> None:
        self.format_usage(ctx, formatter)
        self.format_help_text(ctx, formatter)
        jobs: dict[str, list[tuple[str, str]]] = {}
        for name, command in self.commands.items():
            summary = command.get_short_help_str(limit=200)
            jobs.setdefault(getattr(command, "rich_help_panel", ""), []).append((f"{name:10}", summary))
        jobs["Options"] = [record for option in self.get_params(ctx) if (record := option.get_help_record(ctx))]
        for job, rows in jobs.items():
            with formatter.section(job):
                formatter.write_dl(rows)


app = typer.Typer(
    cls=_Overview,
    help="What is wrong, what caused it, how much margin is left, and what to fix first.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)

COMMANDS: dict[str, list[Callable[..., None]]] = {
    "Assess a plant": [demo.demo, demo.examples, init.init, records.analyze, records.extract],
    "Knowledge base and triage": [
        knowledge.ingest,
        knowledge.reanalyze,
        knowledge.delete,
        knowledge.labels,
        knowledge.graph,
    ],
    "Run the service": [operations.serve, operations.backup, operations.restore],
    "Models and diagnosis": [models.model, models.diagnose],
    "Margins and risk": [margins.margin, margins.tree, risk.risk],
    "Plan maintenance": [planning.plan, planning.intervals, planning.budget],
    "Tune the vocabulary": [language.explain, language.suggest, language.evaluate, language.train],
}
for job, commands in COMMANDS.items():
    for command in commands:
        app.command(rich_help_panel=job)(command)
app.add_typer(operations.accounts_app, name="accounts", rich_help_panel="Run the service")
app.add_typer(language.rules_app, name="rules", rich_help_panel="Tune the vocabulary")


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"erkb {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Print the version.")] = False,
) -> None:
    pass


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a Windows pipe may not take every character
    try:
        with naming_flags():
            app(arguments, prog_name="erkb")
    except InputError as error:
        print(error, file=sys.stderr)
        sys.exit(2)
    except BrokenPipeError:  # as with `erkb extract ... | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
