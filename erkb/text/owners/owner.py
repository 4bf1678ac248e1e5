"""The answer for one statement."""

from dataclasses import dataclass

from erkb.core.extraction import Tie
from erkb.text.reading import Reference


@dataclass(frozen=True)
class Owner:
    """The statement is about each of `tags`, or else perhaps one of `candidates`. `tie` says how that is known.

    Where it is named, or is other equipment, `candidates` are the assets that its words fit too. On a record that is
    raised on one of them, they mean that one.
    """

    tie: Tie | None
    tags: tuple[str, ...] = ()
    candidates: tuple[str, ...] = ()

    @classmethod
    def of_kind(cls, reference: Reference) -> "Owner":
        """From words that fall short of a name, such as "the pump"."""
        return cls("kind", reference.tags) if reference.tags else cls("ambiguous", candidates=reference.candidates)


NOBODY = Owner(None)
OTHER = Owner("other")  # equipment that is not a registered asset, nor a part of one
