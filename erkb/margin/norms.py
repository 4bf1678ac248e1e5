"""The margin of events that must all fail."""

import numpy as np

from erkb.faulttree.diagram import Floats

POWERS = {"euclidean": 2, "manhattan": 1}
METRICS = (*POWERS, "trajectory")


def trajectory_length(margins: Floats, rates: Floats, copies: Floats | None = None) -> float:
    """The length of the straight-line path to the origin, turning each time a margin reaches zero.

    Margins that are not falling are left for last, and taken in one straight line. The length lies between the
    Euclidean norm and the sum (Mandelli, Wang and Hess 2023, Fig. 11). `copies` repeats each coordinate.
    """
    copies = np.ones_like(margins) if copies is None else copies
    falling = rates < 0
    lives = margins[falling] / -rates[falling]
    order = np.argsort(lives)
    speeds = np.sqrt(np.cumsum((copies * rates**2)[falling][order][::-1])[::-1])
    return float(np.diff(lives[order], prepend=0) @ speeds + np.sqrt((copies * margins**2)[~falling].sum()))
