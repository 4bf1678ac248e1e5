"""Arguments and options that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, Option

from erkb.core.errors import Code, InputError

_COLUMNS = "Layout, where the file does not tell"
_SCALE = "Large runs"


class Format(StrEnum):
    XLSX = "xlsx"
    PARQUET = "parquet"


Records = Annotated[list[Path], Argument(help="Exports of work orders or reports.", show_default=False)]
Study = Annotated[Path, Argument(help="The study file.", show_default=False)]
Plant = Annotated[Path | None, Option("--plant", help="The plant file (TOML).")]
Models = Annotated[list[str] | None, Option("--model", help="An OPM model, by path or shipped name. May be repeated.")]
Rules = Annotated[list[Path] | None, Option("--rules", help="A folder of rule files to add. May be repeated.")]
Json = Annotated[bool, Option("--json", help="Print JSON, and nothing else, on standard output.")]
AsOf = Annotated[
    str | None, Option("--as-of", metavar="DATE", help="Assess as on this date; by default, the latest record.")
]
ClosedAfter = Annotated[
    float | None,
    Option("--closed-after", metavar="DAYS", help="Take an order with no status as done when it is this old."),
]
Alarms = Annotated[list[Path] | None, Option("--alarms", help="A table of sensor alarms. May be repeated.")]
Sensors = Annotated[list[Path] | None, Option("--sensors", help="A table of sensor readings. May be repeated.")]
Report = Annotated[Path | None, Option("--report", help="Write an HTML report with plots to this file.")]
OptionalRecords = Annotated[list[Path] | None, Argument(help="Exports of work orders or reports.", show_default=False)]

Db = Annotated[str, Option("--db", envvar="ERKB_DB", help="A SQLite file, or a postgresql:// URL.")]
Formats = Annotated[list[Format] | None, Option("--format", help="Also write the tables so. May be repeated.")]
Workers = Annotated[
    int, Option("--workers", min=0, help="Processes that read text; 0 for one on each core.", rich_help_panel=_SCALE)
]
Scheduler = Annotated[
    str | None, Option("--scheduler", metavar="ADDRESS", help="Read text on this Dask cluster.", rich_help_panel=_SCALE)
]

Sheet = Annotated[
    str | None, Option("--sheet", help="A workbook's sheet, by name or number.", rich_help_panel=_COLUMNS)
]
Encoding = Annotated[str | None, Option("--encoding", help="A code page, such as cp1251.", rich_help_panel=_COLUMNS)]
IdColumn = Annotated[str | None, Option("--id-column", help="The record's id.", rich_help_panel=_COLUMNS)]
TextColumns = Annotated[
    list[str] | None, Option("--text-column", help="The text. May be repeated.", rich_help_panel=_COLUMNS)
]
AssetColumn = Annotated[str | None, Option("--asset-column", help="The asset's tag.", rich_help_panel=_COLUMNS)]
DateColumn = Annotated[str | None, Option("--date-column", help="When it was raised.", rich_help_panel=_COLUMNS)]
StatusColumn = Annotated[str | None, Option("--status-column", help="The order's status.", rich_help_panel=_COLUMNS)]
FinishColumn = Annotated[str | None, Option("--finish-column", help="When it was done.", rich_help_panel=_COLUMNS)]
WorkTypeColumn = Annotated[str | None, Option("--work-type-column", help="PM, CM and so on.", rich_help_panel=_COLUMNS)]
LocationColumn = Annotated[
    str | None, Option("--location-column", help="Used where the asset is blank.", rich_help_panel=_COLUMNS)
]
CostColumn = Annotated[str | None, Option("--cost-column", help="What the job cost.", rich_help_panel=_COLUMNS)]
DowntimeColumn = Annotated[str | None, Option("--downtime-column", help="Hours down.", rich_help_panel=_COLUMNS)]
LabourColumn = Annotated[str | None, Option("--labour-column", help="Hours worked.", rich_help_panel=_COLUMNS)]
ChangedColumn = Annotated[
    str | None, Option("--changed-column", help="When it last changed.", rich_help_panel=_COLUMNS)
]
DateOrder = Annotated[
    Literal["day-first", "month-first"] | None,
    Option("--date-order", help="How to read 03/04/2024.", rich_help_panel=_COLUMNS),
]


def check_sources(
    records: list[Path] | None, alarms: list[Path] | None, sensors: list[Path] | None, db: str | None
) -> None:
    if not (records or alarms or sensors or db):
        raise InputError(Code.ARGUMENT, "there is nothing to assess.", "name an export, --db, --alarms or --sensors.")
    if db and (records or sensors):
        raise InputError(Code.ARGUMENT, "files are given too, and might count twice.", "ingest them.", place="--db")
