class Group {
  members = [];
}
