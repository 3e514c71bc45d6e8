"""The telephone: calls that arrive by SIP, and transfers that ring real extensions."""
