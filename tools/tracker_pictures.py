"""Redraw the picture on each tracker's page from the parts that it declares: python tools/tracker_pictures.py"""

from pathlib import Path

from trackersim._export import catalogue
from trackersim._report.picture import model_picture

FOLDER = Path(__file__).resolve().parents[1] / "modelica/SolarTrackers/Resources/Images/Trackers"


def main() -> None:
    FOLDER.mkdir(exist_ok=True)
    for entry in catalogue().values():
        if entry.kind == "tracker":
            file = FOLDER / f"{entry.class_name.rpartition('.')[2]}.svg"
            file.write_text(model_picture(entry.name, 360) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
