"""What an operator needs of a running site: its health, its metrics, its logs and its backups."""
