"""The forms that an answer takes: a sentence that leads a page, and a figure on a card."""

from dataclasses import dataclass
from typing import Literal

from engine.messages import Message

Tone = Literal["plain", "alarm", "calm"]


@dataclass(frozen=True)
class Answer:
    """A page's question answered in one line, with a quieter line or two under it."""

    lead: Message | None  # the verdict in a word or two, which takes the tone's colour
    sentence: Message
    detail: tuple[Message, ...] = ()
    tone: Tone = "plain"

    @property
    def messages(self) -> tuple[Message, ...]:
        """All of its sentences, in the order in which they are read."""
        if self.lead is None:
            return (self.sentence, *self.detail)
        return (self.lead, self.sentence, *self.detail)


@dataclass(frozen=True)
class KeyFigure:
    """One number or word, with what it is."""

    title: Message
    value: Message
    note: Message | None = None  # under the value; says what is missing where the value is unknown
    tone: Tone = "plain"
    explanation: Message | None = None  # for a reader who does not know the term
