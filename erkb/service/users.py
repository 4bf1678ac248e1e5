"""Who is making a request."""

from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, Request


@dataclass(frozen=True)
class User:
    """`name` is that of an account. With the shared token, or on open loopback, there is none."""

    name: str | None = None
    can_edit: bool = True

    def author(self, given: str | None) -> str | None:
        """An account signs its own work, whatever name the request gives."""
        return self.name or given or None


STRANGER = User(can_edit=False)  # on the few paths that need no signing in


def user_of(request: Request) -> User:
    return getattr(request.state, "user", STRANGER)


async def _user(request: Request) -> User:
    return user_of(request)


Who = Annotated[User, Depends(_user)]
