"""From a file or a mapping to a validated task."""

import os
from collections.abc import Iterator, Mapping
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from sizing.core.errors import TaskError, at_key, nearest
from sizing.task.files import decode, read_bytes
from sizing.task.toml_text import parse_toml
from sizing.text import Text

LARGEST_FILE = 1_000_000  # bytes

Model = TypeVar("Model", bound=BaseModel)


def read_file(path: str | os.PathLike[str]) -> dict[str, Any]:
    return read_content(read_bytes(path, LARGEST_FILE), os.fspath(path))


def read_content(content: bytes, name: str) -> dict[str, Any]:
    return parse_toml(decode(content, name), name)


def validate(model: type[Model], table: Mapping[str, Any]) -> Model:
    """The task, or one error that lists all its problems."""
    try:
        return model.model_validate(dict(table))
    except ValidationError as error:
        raise TaskError(*_problems(model, error)) from None


def _problems(model: type[BaseModel], error: ValidationError) -> Iterator[Text]:
    for problem in error.errors():
        where = [str(part + 1 if isinstance(part, int) else part) for part in problem["loc"]]  # people count from 1
        raised = problem.get("ctx", {}).get("error")
        if isinstance(raised, TaskError):
            cause = raised.problems[0]
        elif problem["type"] == "missing":
            cause = Text("error.missing")
        elif problem["type"] == "extra_forbidden":
            known = _keys_at(model, where[:-1])
            guess = nearest(where[-1], known)
            cause = (
                Text("error.unknown_key_guess", guess=guess)
                if guess
                else Text("error.unknown_key", known=", ".join(known))
            )
        elif problem["type"] in ("too_long", "too_short"):
            cause = Text("error.length")
        elif problem["type"] in ("dict_type", "model_type"):
            cause = Text("error.not_a_table")
        else:
            cause = Text("error.wrong_type")
        yield at_key(".".join(where), cause) if where else cause


def _keys_at(model: type[BaseModel], path: list[str]) -> list[str]:
    for key in path:
        if key in model.model_fields:
            model = next(_models_in(model.model_fields[key].annotation), model)
    return [field.alias or name for name, field in model.model_fields.items()]


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)
