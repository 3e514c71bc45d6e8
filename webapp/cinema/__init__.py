"""The cinema's programme and bookings."""
