"""From stations to a fix at many places: DOP, accuracy and near-far."""
