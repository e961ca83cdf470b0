"""What a calculator is made of: declared fields, a worksheet and figures."""
