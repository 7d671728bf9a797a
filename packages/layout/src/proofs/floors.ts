import type { Form, LinksForm, MomentsForm, OffsetForm } from '@mblp/problem/internal';
import { unhandled, type Model } from '../model/index.js';

/** One family of lower bounds, for the forms that need an argument. */
export interface Floors {
  /** Where it is free. */
  radius(): number;
  moments(form: MomentsForm): number;
  offset(form: OffsetForm): number | Promise<number>;
  links(form: LinksForm): number;
}

/** No layout has less of a form. −∞ claims nothing. */
export async function leastOf(model: Model, floors: Floors, form: Form): Promise<number> {
  switch (form.kind) {
    case 'radius':
      return model.radius ?? floors.radius();
    case 'moments':
      return floors.moments(form);
    case 'offset':
      return floors.offset(form);
    case 'links':
      return floors.links(form);
    case 'extreme': {
      const each = [];
      for (const own of form.forms) each.push(await leastOf(model, floors, own));
      return form.pick === 'greatest' ? Math.max(...each) : Math.min(...each);
    }
    case 'room':
      return model.leastRoom;
    case 'load':
    case 'spin':
    case 'tilt':
      return 0;
    default:
      return unhandled(form);
  }
}
