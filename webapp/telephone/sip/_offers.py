"""Agreeing on a call's sound, by offer and answer (RFC 3264)."""

import ipaddress
import secrets

from aiosipua import (
    SdpMessage,
    SdpNegotiationError,
    SipMessage,
    build_sdp,
    negotiate_sdp,
    parse_sdp,
    serialize_sdp,
)

from webapp.telephone.rtp import Terms

#: By payload type, in the order in which we offer them.
_CODECS = {9: "G722", 8: "PCMA", 0: "PCMU"}
_KEYPAD = 101
_CLOCK_HZ = 8000
_DIRECTIONS = ("sendrecv", "sendonly", "recvonly", "inactive")
_UNENCRYPTED = ("RTP/AVP", "RTP/AVPF")
_PORTS = range(1, 2**16)


class UnusableOfferError(Exception):
    """The far end's description of its sound is malformed, or has nothing that we can use."""


def description_in(message: SipMessage) -> SdpMessage | None:
    """Reads a message's SDP, if it has any. It may raise UnusableOfferError."""
    kind = (message.content_type or "").lower()
    if not message.body or not kind.startswith(("application/sdp", "multipart/")):
        return None
    try:
        # The parser skips every line that is not SDP, and so the other parts of a multipart.
        description = parse_sdp(message.text)
    except ValueError as error:
        raise UnusableOfferError from error
    if (audio := description.audio) and not audio.attributes.keys() & set(_DIRECTIONS):
        audio.attributes |= {name: [] for name in _DIRECTIONS if name in description.attributes}
    return description


def terms_of(theirs: SdpMessage, signalling_host: str) -> Terms:
    """Works out the terms from their offer or their answer. It may raise UnusableOfferError."""
    audio, address = theirs.audio, theirs.rtp_address
    if not audio or not address or audio.proto not in _UNENCRYPTED or audio.port not in _PORTS:
        raise UnusableOfferError
    try:
        host = ipaddress.ip_address(address[0])
        codec = next(each.payload_type for each in audio.codecs if each.payload_type in _CODECS)
    except (ValueError, StopIteration) as error:
        raise UnusableOfferError from error
    keypads = (
        each.payload_type
        for each in audio.codecs
        if (each.encoding_name.lower(), each.clock_rate) == ("telephone-event", _CLOCK_HZ)
    )
    # An address of zeros is the older way to put a call on hold.
    direction = "inactive" if host.is_unspecified else audio.direction
    # Only this machine may have our sound sent to this machine's own ports.
    is_misdirected = host.is_loopback and not ipaddress.ip_address(signalling_host).is_loopback
    return Terms(
        (signalling_host if is_misdirected else str(host), audio.port),
        signalling_host,
        codec,
        next(keypads, None),
        is_sending=direction in ("sendrecv", "recvonly"),
        is_listening=direction == "sendrecv",
    )


class OurSide:
    """Describes our end of one call's sound, with a new version whenever that changes."""

    def __init__(self, host: str, port: int) -> None:
        self._host = host
        self._port = port
        self._session_id = str(secrets.randbits(30))
        self._version = 0
        self._last_text = ""

    def offer(self) -> SdpMessage:
        ours = build_sdp(self._host, self._port, 0, "", session_id=self._session_id)
        audio, names = ours.media[0], {**_CODECS, _KEYPAD: "telephone-event"}
        audio.formats = list(map(str, names))
        audio.attributes["rtpmap"] = [f"{kind} {name}/{_CLOCK_HZ}" for kind, name in names.items()]
        return self._versioned(ours)

    def answer(self, offer: SdpMessage, terms: Terms) -> SdpMessage:
        try:
            ours, _ = negotiate_sdp(
                offer,
                self._host,
                self._port,
                [terms.codec],
                terms.keypad or 0,
                session_id=self._session_id,
            )
        except SdpNegotiationError as error:
            raise UnusableOfferError from error
        if ours.audio:
            ours.audio.attributes["ptime"] = ["20"]
        return self._versioned(ours)

    def _versioned(self, ours: SdpMessage) -> SdpMessage:
        text = serialize_sdp(ours)
        self._version += text != self._last_text
        self._last_text = text
        ours.origin.session_version = str(self._version)
        return ours
