"""What a project holds of a study: its plans, and their comparison."""
