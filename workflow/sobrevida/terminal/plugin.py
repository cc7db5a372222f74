"""The logger plugin through which Snakemake hands its events to a watcher."""

import logging
from types import ModuleType

from snakemake_interface_logger_plugins.base import LogHandlerBase
from snakemake_interface_logger_plugins.common import logger_plugin_module_prefix
from snakemake_interface_logger_plugins.registry import LoggerPluginRegistry

from sobrevida.terminal.watcher import Watcher

NAME = "sobrevida"


def register(watcher: Watcher) -> str:
    """Returns the logger's name. Snakemake finds by itself only plugins that are packages of their own."""

    class LogHandler(LogHandlerBase):
        # Snakemake then prints no log. It still writes one to .snakemake/log.
        writes_to_stream = True
        writes_to_file = False
        has_filter = True
        has_formatter = True
        needs_rulegraph = False

        def emit(self, record: logging.LogRecord) -> None:
            try:
                watcher.handle(record)
            except Exception:
                self.handleError(record)

    module = ModuleType(f"{logger_plugin_module_prefix}{NAME}")
    vars(module)["LogHandler"] = LogHandler
    LoggerPluginRegistry().register_plugin(module.__name__, module)
    return NAME
