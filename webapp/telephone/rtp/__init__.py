"""The sound of telephone calls, as RTP. It knows nothing of Django or of SIP.

A frame is due every 20 ms, and a recogniser can keep Python's lock for longer than that. So the
sockets and the clock are in a small process of their own, which `SoundProcess` starts and drives.
"""

from webapp.telephone.rtp._messages import (
    RATE_HZ,
    Closed,
    Heard,
    Mark,
    News,
    Order,
    Pressed,
    Speech,
    Terms,
    Voice,
)
from webapp.telephone.rtp._process import NoPortError, Sound, SoundProcess

__all__ = [
    "RATE_HZ",
    "Closed",
    "Heard",
    "Mark",
    "News",
    "NoPortError",
    "Order",
    "Pressed",
    "Sound",
    "SoundProcess",
    "Speech",
    "Terms",
    "Voice",
]
