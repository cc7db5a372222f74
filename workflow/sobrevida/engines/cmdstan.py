"""Compiles a Stan program into the shared cache, and runs it through cmdstanpy."""

import logging
import os
import shutil
import subprocess
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path

import cmdstanpy

from sobrevida.engines.compiler import find_compiler, make_environment
from sobrevida.engines.interface import SAMPLER_COLUMNS, Run, StanData
from sobrevida.engines.iterations import counting_iterations
from sobrevida.engines.provision import Installation, is_still_there, locked, provide
from sobrevida.engines.sources import source_digest, source_files
from sobrevida.errors import EngineError, SamplingError
from sobrevida.files import write_text
from sobrevida.notes import Note, verbatim
from sobrevida.progress import stage
from sobrevida.study.sampler import Sampler


def _use(installation: Installation) -> None:
    cmdstanpy.set_cmdstan_path(str(installation.home))
    # It logs every rejected proposal as a warning; what matters is judged from the draws.
    cmdstanpy.utils.get_logger().setLevel(logging.CRITICAL)


@stage(Note("progress-compiling"))
def _build(installation: Installation, source: Path, executable: Path) -> None:
    """Compiles a copy of the source, since CmdStan builds beside the source and takes no lock."""
    home = installation.home
    environment = make_environment(find_compiler(), home)
    workshop = executable.with_name(f"{executable.name}.build")
    shutil.rmtree(workshop, ignore_errors=True)
    for file in source_files(source):
        copy = workshop / file.relative_to(source.parent)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(file, copy)
    built = workshop / source.stem
    stanc_flags = f"STANCFLAGS+=--filename-in-msg={source.name} --include-paths={workshop}"
    try:
        make = subprocess.run(
            [environment.get("MAKE", "make"), stanc_flags, str(built)],
            cwd=home,
            env=environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            errors="replace",
        )
        if make.returncode:
            raise EngineError(
                Note(
                    "engine-cmdstan-cannot-compile",
                    source=source,
                    detail=make.stdout[-2000:],
                    home=home,
                    writable=os.access(home, os.W_OK),
                )
            )
        built.replace(executable)
    finally:
        shutil.rmtree(workshop)


def compile_program(installation: Installation, source: Path) -> Path:
    """The program's executable, which is built unless the cache has it."""
    folder = installation.source.cache / "programs" / installation.toolchain
    executable = folder / f"{source.stem}_{source_digest(source)[:16]}"
    if executable.exists():
        return executable
    with locked(executable.with_suffix(".lock"), Note("engine-waiting-for-compile", program=source.name)):
        # An installation's first compile also writes inside it, so no other may run meanwhile.
        primed = folder / "primed"
        with locked(folder / "first.lock", Note("engine-waiting-for-first-compile")):
            if not primed.exists():
                _build(installation, source, executable)
                write_text(primed, "")
        if not executable.exists():
            _build(installation, source, executable)
    return executable


@dataclass(frozen=True)
class CmdStanProgram:
    installation: Installation
    executable: Path

    @classmethod
    def open(cls, installation: Installation, source: Path) -> "CmdStanProgram":
        """Provides CmdStan and compiles the program again if what was provided is no longer there."""
        if not is_still_there(installation):
            installation = provide(installation.source)
        return cls(installation, compile_program(installation, source))

    @property
    def versions(self) -> dict[str, str]:
        return {"cmdstan": self.installation.version, "cmdstanpy": version("cmdstanpy")}

    def sample(
        self, data: StanData, inits: Sequence[StanData], sampler: Sampler, seed: int, threads: int
    ) -> Run:
        _use(self.installation)
        with (
            tempfile.TemporaryDirectory(prefix="sobrevida-") as output,
            counting_iterations(len(inits), sampler) as refresh,
        ):
            try:
                fit = cmdstanpy.CmdStanModel(exe_file=self.executable).sample(
                    data=data,
                    inits=list(inits),
                    chains=len(inits),
                    parallel_chains=min(threads, len(inits)),
                    force_one_process_per_chain=True,
                    seed=seed,
                    iter_warmup=sampler.warmup,
                    iter_sampling=sampler.draws,
                    adapt_delta=sampler.adapt_delta,
                    max_treedepth=sampler.max_treedepth,
                    sig_figs=16,
                    show_console=bool(refresh),
                    refresh=refresh or sampler.warmup + sampler.draws,
                    show_progress=False,
                    output_dir=output,
                )
            except RuntimeError as error:
                # Anything else (a full disk, a killed chain) is the machine's failure, not the posterior's.
                logs = "".join(log.read_text(errors="replace") for log in sorted(Path(output).glob("*.txt")))
                for symptom in ("Initialization failed", "Posterior is improper", "No acceptably small step"):
                    if symptom in logs:
                        raise SamplingError(verbatim(symptom)) from None
                raise EngineError(Note("engine-cmdstan-stopped", detail=error)) from None
            # cmdstanpy puts the draw before the chain.
            variables = {
                name: variable.extract_reshape(fit.draws()).swapaxes(0, 1)
                for name, variable in fit.metadata.stan_vars.items()
            }
            return Run(variables, {name: fit.method_variables()[name].T for name in SAMPLER_COLUMNS})
