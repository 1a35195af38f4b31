"""The planner's question, in the form that the methods solve."""
