"""Debian's baresip, Kamailio and SIPp, each on a free port of the loopback address."""

import contextlib
import json
import os
import shutil
import signal
import socket
import subprocess
import threading
from pathlib import Path

import numpy as np
import pytest

from recognizer.speech.audio import from_pcm16, resample, to_wav
from tests.site import eventually
from tests.telephone import HOST, Phone, status
from webapp.telephone.sip import Listeners

PASSWORD = 'a "secret", of sorts'


def program(name):
    if not (found := shutil.which(name, path=f"{os.defpath}:/usr/sbin")):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(
            "needs Debian's baresip-core, kamailio and sip-tester"
        )
    return found


def free_port():
    """Free for UDP and TCP, as is the next one, which baresip takes too."""
    while True:
        with contextlib.closing(Listeners.bind(HOST, 0)) as first, contextlib.suppress(OSError):
            Listeners.bind(HOST, first.address[1] + 1).close()
            return first.address[1]


class _Peer:
    def _start(self, folder, *command):
        self._log = folder / "log"
        with self._log.open("ab") as log:
            self._process = subprocess.Popen(
                command, stdin=subprocess.DEVNULL, stdout=log, stderr=log, start_new_session=True
            )

    def __exit__(self, *details):
        self.kill()
        if details[0]:
            print(self.log)

    def kill(self):
        """Ends it, and the processes that it started, with no goodbye."""
        if self._process.poll() is None:
            os.killpg(self._process.pid, signal.SIGKILL)
            self._process.wait()

    @property
    def log(self):
        return self._log.read_text(errors="replace")


class Baresip(_Peer):
    """A softphone, which says `speech` from the moment that a call is answered."""

    def __init__(self, folder, speech, user="963000111", codec="PCMA", server="", **options):
        self._folder = folder / f"baresip-{user}"
        self._folder.mkdir()
        self.port, self._control_port = free_port(), free_port()
        self.rate_hz = 16_000 if codec == "G722" else 8000
        sound = to_wav(resample(speech, 16_000, self.rate_hz), self.rate_hz)
        (self._folder / "speech.wav").write_bytes(sound)
        modules = ["g711", "g722", "aufile", "aubridge", "sndfile"]
        (self._folder / "config").write_text(
            f"sip_listen {HOST}:{self.port}\nnet_interface {HOST}\n"
            f"ctrl_tcp_listen {HOST}:{self._control_port}\nsnd_path {self._folder}\n"
            f"audio_source aufile,{self._folder}/speech.wav\n"
            "audio_player aubridge,nowhere\naudio_alert aubridge,nowhere\n"
            "module_path /usr/lib/baresip/modules\n"
            + "".join(f"module {name}.so\n" for name in modules)
            + "".join(f"module_app {name}.so\n" for name in ("account", "menu", "ctrl_tcp"))
        )
        settings = {"regint": 600 if server else 0, "audio_codecs": f"{codec}/{self.rate_hz}/1"}
        parameters = "".join(f";{name}={value}" for name, value in (settings | options).items())
        (self._folder / "accounts").write_text(f"<sip:{user}@{server or HOST}>{parameters}\n")
        self.events = []

    def __enter__(self):
        self._start(self._folder, program("baresip"), "-4", "-f", self._folder)
        self._control = eventually(self._connect)
        threading.Thread(target=self._read_events, daemon=True).start()
        return self

    def do(self, command, parameters=""):
        data = json.dumps({"command": command, "params": parameters}).encode()
        self._control.sendall(b"%d:%s," % (len(data), data))

    def wait_for(self, kind):
        """Takes the first event of a kind."""
        event = eventually(lambda: next((e for e in self.events if e.get("type") == kind), None))
        self.events.remove(event)
        return event

    def heard(self):
        """All that it has decoded in its last call."""
        files = sorted(self._folder.glob("dump-*-dec.wav"))
        pcm = files[-1].read_bytes()[44:] if files else b""
        return from_pcm16(pcm[: len(pcm) // 2 * 2]) if pcm else np.zeros(0, np.float32)

    def _connect(self):
        assert self._process.poll() is None, self.log
        with contextlib.suppress(ConnectionRefusedError):
            return socket.create_connection((HOST, self._control_port))
        return None

    def _read_events(self):
        with self._control, self._control.makefile("rb") as stream, contextlib.suppress(OSError):
            while length := b"".join(iter(lambda: stream.read(1).strip(b":"), b"")):
                self.events.append(json.loads(stream.read(int(length) + 1)[:-1]))


class Kamailio(_Peer):
    """A registrar and proxy. Only the user `site` needs a password. Registrations last `seconds`.

    The user `pool` stands for `members`: a call goes to the first, and to the second if it is full.
    """

    def __init__(self, folder, members=(0, 0), seconds=600):
        self._folder, self.port = folder / "kamailio", free_port()
        self._folder.mkdir()
        self.server = f"{HOST}:{self.port}"
        modules = "tm sl rr pv maxfwd usrloc registrar textops siputils xlog auth".split()
        (self._folder / "kamailio.cfg").write_text(
            _KAMAILIO_CONFIGURATION.format(
                server=self.server,
                seconds=seconds,
                modules="\n".join(f'loadmodule "{name}.so"' for name in modules),
                password=PASSWORD.replace('"', '\\"'),
                members=[f"{HOST}:{port or self.port}" for port in members],
            )
        )

    def __enter__(self):
        configuration = self._folder / "kamailio.cfg"
        options = ["-DD", "-E", "-m", "16", "-M", "4", "-Y", self._folder, "-w", self._folder]
        self._start(self._folder, program("kamailio"), "-f", configuration, *options)
        with Phone(self.port, "nobody") as probe:
            assert status(probe.request("OPTIONS")) == 404
        return self


_KAMAILIO_CONFIGURATION = """#!KAMAILIO
children=1
tcp_children=1
auto_aliases=no
dns=no
rev_dns=no
use_dns_cache=no
listen=udp:{server}
listen=tcp:{server}
{modules}
modparam("registrar", "min_expires", 1)
modparam("registrar", "max_expires", {seconds})
modparam("rr", "append_fromtag", 0)

request_route {{
    if (!mf_process_maxfwd_header("10")) {{ exit; }}
    if (is_method("CANCEL")) {{ if (t_check_trans()) {{ t_relay(); }} exit; }}
    if (has_totag()) {{
        if (loose_route()) {{ xlog("L_ERR", "routed $rm from $fU\\n"); t_relay(); exit; }}
        if (is_method("ACK")) {{ if (t_check_trans()) {{ t_relay(); }} exit; }}
        sl_send_reply("404", "No route");
        exit;
    }}
    t_check_trans();
    if ($fU == "site") {{
        if (!pv_auth_check("$fd", "{password}", "0", "1")) {{ auth_challenge("$fd", "1"); exit; }}
        consume_credentials();
    }}
    if (is_method("REGISTER")) {{
        xlog("L_ERR", "registered $fU for $hdr(Expires) over $pr\\n");
        save("location");
        exit;
    }}
    record_route();
    xlog("L_ERR", "$rm for $rU\\n");
    if ($rU == "pool") {{
        $ru = "sip:cinema@{members[0]}";
        t_on_failure("FULL");
    }} else if (!lookup("location")) {{
        sl_send_reply("404", "Not here");
        exit;
    }}
    t_relay();
}}

failure_route[FULL] {{
    if (t_check_status("486")) {{ $ru = "sip:cinema@{members[1]}"; t_relay(); }}
}}
"""


def sipp(folder, port, *, calls, per_second, seconds, dialled="cinema"):
    """Makes calls that each last this long, and gives how many succeeded and how many failed."""
    totals, scenario = folder / "sipp.csv", Path(__file__).with_name("sipp_call.xml")
    command = [
        *(program("sipp"), f"{HOST}:{port}", "-sf", scenario, "-s", dialled, "-nostdin"),
        *("-i", HOST, "-mi", HOST, "-ci", HOST, "-bind_local"),
        *("-p", free_port(), "-mp", free_port(), "-cp", free_port()),
        *("-m", calls, "-l", calls, "-r", per_second, "-d", 1000 * seconds),
        *("-trace_stat", "-stf", totals),
    ]
    subprocess.run(list(map(str, command)), cwd=folder, capture_output=True, timeout=120)
    names, *_, last = (line.split(";") for line in totals.read_text().splitlines())
    return tuple(int(last[names.index(f"{kind}Call(C)")]) for kind in ("Successful", "Failed"))
