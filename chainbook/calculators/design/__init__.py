"""The chapters on designing, drawing and inspecting."""
