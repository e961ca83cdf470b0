"""The firm's design rules, which apply to any calculator's items."""

from collections.abc import Iterator

from workbench import ItemResult, Message, Value, _, kinds

SLOWEST_BRINE = 0.9  # m/s


def review(item: ItemResult) -> Iterator[Message]:
    is_brine_line = item.calculator.id == "line.liquid" and item.inputs.get("fluid") == "brine"
    if is_brine_line and item.results["velocity"] < SLOWEST_BRINE:
        text = _(
            "Keep brine above {limit}, or it scales.", limit=Value(SLOWEST_BRINE, kinds.VELOCITY)
        )
        yield Message("warning", "acme-slow-brine", text, "nominal_size")
