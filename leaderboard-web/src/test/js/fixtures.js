/** A board from its races by id and class. A race is given as its status, or as its members. */
export function boardOf(races) {
  const whole = (id, classId, race) => ({
    id,
    class: classId,
    marks: {},
    ...(typeof race === "string" ? { status: race } : race),
  });
  const mapValues = (object, change) =>
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(key, value)]));
  return {
    regatta: {
      races: Object.entries(races).map(([id, classes]) => ({ id, classes: Object.keys(classes) })),
      classes: [...new Set(Object.values(races).flatMap(Object.keys))].map((id) => ({ id, name: id.toUpperCase() })),
    },
    races: mapValues(races, (id, classes) => mapValues(classes, (classId, race) => whole(id, classId, race))),
  };
}
