// expect: not partition
// why: one path drops the element and another prepends it
export function subject(users) {
  const admins = [], others = [];
  for (const user of users)
    if (user.active)
      if (user.admin) admins.push(user);
      else others.push(user);
    else if (user.admin) admins.unshift(user);
  return [admins, others];
}

export const ordinary = () => [[[{ active: true, admin: true }, { active: false, admin: false }, { active: false, admin: true }]]];

export const edge = () => [[[]]];
