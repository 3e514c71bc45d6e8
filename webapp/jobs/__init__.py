"""Slow work, done by Celery workers. The rows are the truth; messages only wake a worker."""
