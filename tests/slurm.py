"""A one-node Slurm on loopback, with its own configuration, key and ports. It leaves /etc alone."""

import getpass
import os
import shlex
import shutil
import socket
import subprocess
import tempfile
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

SEARCHED = f"{os.environ['PATH']}:/usr/sbin:/usr/local/sbin"
COMMANDS = ("sbatch", "srun", "squeue", "scancel", "scontrol", "sinfo", "sacct", "sacctmgr")
CONFIGURATION = """
ClusterName=sobrevida
SlurmctldHost={host}(127.0.0.1)
SlurmctldPort={ports[0]}
SlurmdPort={ports[1]}
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser={user}
SlurmdUser={user}
AuthInfo=socket={folder}/munge.socket
StateSaveLocation={folder}/state
SlurmdSpoolDir={folder}/spool
SlurmctldPidFile={folder}/slurmctld.pid
SlurmdPidFile={folder}/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
JobAcctGatherType=jobacct_gather/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
MinJobAge=600
SlurmdParameters=config_overrides
NodeName={host} NodeAddr=127.0.0.1 CPUs=4 RealMemory=16000
PartitionName=test Nodes=ALL Default=YES State=UP
"""


def installed(name):
    return shutil.which(name, path=SEARCHED)


def _free_ports():
    with socket.create_server(("127.0.0.1", 0)) as one, socket.create_server(("127.0.0.1", 0)) as other:
        return one.getsockname()[1], other.getsockname()[1]


def _wait_for(condition, folder):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline, (folder / "daemons.log").read_text()[-3000:]
        time.sleep(0.3)


@contextmanager
def one_node_cluster():
    """Yields the environment in which Slurm's commands reach this cluster, and no other."""
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="slurm-")))
        for name in ("state", "spool", "bin"):
            (folder / name).mkdir()
        configuration, key = folder / "slurm.conf", folder / "munge.key"
        host = socket.gethostname().partition(".")[0]
        configuration.write_text(
            CONFIGURATION.format(host=host, ports=_free_ports(), user=getpass.getuser(), folder=folder)
        )
        key.touch(0o600)
        key.write_bytes(os.urandom(128))
        # SLURM_CONF does not reach the srun inside a job, but PATH does.
        for name in filter(installed, COMMANDS):
            wrapper = folder / "bin" / name
            wrapper.write_text(
                f'#!/bin/sh\nSLURM_CONF={shlex.quote(str(configuration))} exec {installed(name)} "$@"\n'
            )
            wrapper.chmod(0o755)
        environment = {"PATH": f"{folder / 'bin'}:{os.environ['PATH']}", "SLURM_CONF": str(configuration)}
        log = stack.enter_context((folder / "daemons.log").open("w"))

        def start(name, *arguments):
            daemon = subprocess.Popen(
                [installed(name), *arguments], env=os.environ | environment, stdout=log, stderr=log
            )
            stack.callback(daemon.wait, 60)
            stack.callback(daemon.terminate)

        def ask(*command):
            return subprocess.run(
                command, env=os.environ | environment, capture_output=True, text=True
            ).stdout

        files = [
            f"--{name}={folder}/munge.{suffix}"
            for name, suffix in (
                ("socket", "socket"),
                ("key-file", "key"),
                ("pid-file", "pid"),
                ("seed-file", "seed"),
            )
        ]
        start("munged", "--foreground", "--force", *files)
        _wait_for((folder / "munge.socket").exists, folder)
        start("slurmctld", "-D")
        start("slurmd", "-D")
        _wait_for(lambda: "idle" in ask("sinfo", "--noheader"), folder)
        stack.callback(ask, "scancel", "--partition=test")
        yield environment
