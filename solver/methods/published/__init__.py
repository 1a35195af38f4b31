"""The paper's methods, on the binary counter vector."""
