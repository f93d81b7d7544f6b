from trackersim._report.page import png


def test_a_log_axis_is_labelled_with_plain_numbers():
    drawn = []

    def draw(figure):
        drawn.append(figure.subplots())
        drawn[0].semilogx([0.1, 100], [0, 1])

    png(draw, height=2)
    assert {"0.1", "1", "10", "100"} <= {label.get_text() for label in drawn[0].get_xticklabels()}
