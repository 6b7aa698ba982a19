/** A draft as version 1 wrote it. Every later release must open this. */
export const VERSION_1 =
  '{"version":1,"step":1,"entries":[{"path":["name"],"type":"string","value":"Ada"},{"path":["age"],"type":"string","value":"36"},{"path":["gone"],"type":"int","value":1},{"path":["size"],"type":"enum","value":"XL"},{"path":["tags"],"type":"list","count":3},{"path":["tags",0],"type":"string","value":"a"},{"path":["tags",1],"type":"string","value":"b"},{"path":["tags",2],"type":"string","value":"c"}]}';
