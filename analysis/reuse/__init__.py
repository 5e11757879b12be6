"""Finished answers that outlive an edit, or the process. Private."""
