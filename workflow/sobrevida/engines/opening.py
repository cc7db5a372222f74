"""Opens a program in the engine that the settings name. Neither engine ever stands in for the other."""

from sobrevida.engines.interface import Program
from sobrevida.engines.provision import Installation, Source, provide
from sobrevida.layout import STAN
from sobrevida.study.base import Record
from sobrevida.study.settings import Settings


class ProgramRecord(Record):
    """What a compile job leaves for the fits."""

    name: str
    # None for stanli.
    installation: Installation | None


def open_program(record: ProgramRecord) -> Program:
    source = STAN / f"{record.name}.stan"
    if record.installation is None:
        from sobrevida.engines.stanli import StanliProgram

        program = StanliProgram(source)
        program.check()
        return program

    from sobrevida.engines.cmdstan import CmdStanProgram

    return CmdStanProgram.open(record.installation, source)


def provide_program(name: str, settings: Settings, threads: int) -> Program:
    """Outside the workflow, whose rules take these steps one at a time."""
    source = Source(cache=settings.cache, cmdstan=settings.cmdstan, github=settings.github)
    installation = provide(source, threads) if settings.engine == "cmdstan" else None
    return open_program(ProgramRecord(name=name, installation=installation))
