"""The study format as a JSON schema, for editors. It is made from the records that validate a study."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema

from sobrevida.study.base import as_list
from sobrevida.study.simulation import with_dataset
from sobrevida.study.study import Study


class _AsYamlIsWritten(GenerateJsonSchema):
    def str_schema(self, schema: Any) -> dict[str, Any]:
        """A label such as 2 or yes is read as text, though an editor takes it for something else."""
        return super().str_schema(schema) | {"type": ["string", "number", "boolean"]}

    def function_before_schema(self, schema: Any) -> dict[str, Any]:
        inner, function = super().function_before_schema(schema), schema["function"]["function"]
        if function is with_dataset:
            return {"type": "object", "required": ["model"]}
        return {"anyOf": [inner, inner["items"]]} if function is as_list else inner

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def study_schema() -> dict[str, Any]:
    return {"$schema": _AsYamlIsWritten.schema_dialect} | Study.model_json_schema(
        schema_generator=_AsYamlIsWritten
    )
