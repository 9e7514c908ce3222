import { Aquarium } from './aquarium';
import { Fish } from './fish';

export class Eel extends Fish {
  update(aquarium: Aquarium): void {
    if (this.size > 90) return;
    this.size = this.size + 0.1;
  }
}
