"""``python -m trackersim``."""

from trackersim._cli import main

if __name__ == "__main__":
    main(prog_name="trackersim")
