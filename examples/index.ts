import application from './application.json5?raw';
import board from './board.json5?raw';
import feedback from './feedback.json5?raw';
import films from './films.json5?raw';
import invoice from './invoice.json5?raw';
import order from './order.json5?raw';
import parcel from './parcel.json5?raw';
import pipeline from './pipeline.json5?raw';
import survey from './survey.json5?raw';
import todo from './todo.json5?raw';

/** The examples that the demo and Storybook share. */
export const EXAMPLES = {
  survey: { name: 'Street survey', text: survey },
  application: { name: 'Application in steps', text: application },
  invoice: { name: 'Invoice', text: invoice },
  feedback: { name: 'Customer survey', text: feedback },
  pipeline: { name: 'RDF pipeline', text: pipeline },
  parcel: { name: 'Land parcel', text: parcel },
  films: { name: 'Film catalogue', text: films },
  todo: { name: 'To-do list', text: todo },
  board: { name: 'Message board', text: board },
  order: { name: 'JSON Schema', text: order },
};
