"""SIP, on aiosipua: taking calls, making them and registering. It knows nothing of Django."""

from webapp.telephone.sip._endpoint import Endpoint
from webapp.telephone.sip._incoming import IncomingLeg
from webapp.telephone.sip._leg import Leg, LegNews, Over, Status
from webapp.telephone.sip._network import Listeners, Peer
from webapp.telephone.sip._outgoing import Identity, NotAnsweredError, OutgoingLeg
from webapp.telephone.sip._registering import Registered, Unregistered, stay_registered

__all__ = [
    "Endpoint",
    "Identity",
    "IncomingLeg",
    "Leg",
    "LegNews",
    "Listeners",
    "NotAnsweredError",
    "OutgoingLeg",
    "Over",
    "Peer",
    "Registered",
    "Status",
    "Unregistered",
    "stay_registered",
]
