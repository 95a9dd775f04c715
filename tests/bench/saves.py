"""Every group saving once a second."""

import asyncio
import time
from functools import partial
from random import Random
from statistics import quantiles
from uuid import uuid4

from tests.bench.crowd import until

ANSWER, ONE_ROW = "/groups/{id}/answers/", "/groups/{id}/one-row/"
WORDS = ["evacuate", "coast", "sirens", "port", "schools", "radio", "police", "shelter", "harbour", "warning"]


async def type_answers(play, path, round, seconds):
    """How long each save took, in milliseconds. A group's text grows by a word each time, up to forty."""
    chance, spans, began = Random(0), [], time.perf_counter()
    question = round["kinds"].index("text") + 1

    async def typist(group, moments, words):
        for count, moment in enumerate(moments):
            await asyncio.sleep(began + moment - time.perf_counter())
            uid, text = uuid4(), " ".join(words[: count % len(words) + 1])
            form = {"inject": round["inject"], "question": question, "values": text, "replaces": group.get("last", [])}
            sent = time.perf_counter()
            await play.post(group, path, uid, **form)
            spans.append((time.perf_counter() - sent) * 1000)
            if path == ANSWER:
                group["last"], group["text"] = uid, text

    def is_current(screen, group):
        standing = screen.read()[f"answer-{round['inject']}-{question}"]["data"]["standing"]
        return [shown["values"] for shown in standing] == [[group["text"]]]

    # Nobody types in step with the others, so saves sometimes pile up.
    await asyncio.gather(
        *(
            typist(group, [second + chance.random() for second in range(seconds)], chance.choices(WORDS, k=40))
            for group in play.groups
        )
    )
    await play.settle()
    if path == ANSWER:
        each = len(play.screens) // len(play.groups)
        for place, screen in enumerate(play.screens):
            # On a busy computer the last push can come after the quiet that settle() waits for.
            await until(partial(is_current, screen, play.groups[place // each]))
    return spans


def slow_end(spans):
    """The 95th percentile."""
    return quantiles(spans, n=20)[-1]
