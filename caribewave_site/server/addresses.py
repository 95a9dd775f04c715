"""Which address the room should type to reach this computer."""

from collections.abc import Iterable
from ipaddress import IPv4Address, IPv6Address

import ifaddr

VIRTUAL = (
    "docker",
    "br-",
    "veth",
    "virbr",
    "vbox",
    "vmnet",
    "vmware",
    "virtual",
    "hyper-v",
    "tun",
    "utun",
    "wg",
    "tail",
)


def network_addresses() -> list[str]:
    """Return this computer's IPv4 addresses, likeliest first.

    They are read from the interfaces, since a room with no internet has no default route to ask about.
    """
    adapters = ifaddr.get_adapters()
    return likeliest_first((each.nice_name, ip.ip) for each in adapters for ip in each.ips if isinstance(ip.ip, str))


def hosts_for(listening: IPv4Address | IPv6Address) -> list[str]:
    """Return the addresses at which a server that listens on this one can be reached."""
    return (network_addresses() or ["127.0.0.1"]) if listening.is_unspecified else [str(listening)]


def likeliest_first(interfaces: Iterable[tuple[str, str]]) -> list[str]:
    def rank(interface: tuple[str, str]) -> tuple[bool, bool, bool]:
        name, address = interface[0].lower(), IPv4Address(interface[1])
        return name.startswith(VIRTUAL), address.is_link_local, not address.is_private

    return [address for _, address in sorted(interfaces, key=rank) if not IPv4Address(address).is_loopback]


def url_for(host: str, port: int) -> str:
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"
