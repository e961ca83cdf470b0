"""Reference cases, and the software-validation report that is made from them."""
