import { standardSchemaResolver } from '@hookform/resolvers/standard-schema'
import { createElement as h, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { useForm } from 'react-hook-form'
import { $EMAIL, $EQ, $FIELD, $LEN, $STRING, de, keyed, validator } from 'structlet'

const resolver = standardSchemaResolver(
  validator(
    { email: $EMAIL, password: [$LEN, { min: 8 }, $STRING], repeat: [$EQ, keyed($FIELD, '.password'), $STRING] },
    { messages: de },
  ),
)

const SignUp = () => {
  const { register, handleSubmit, formState } = useForm({ resolver })
  const [welcome, setWelcome] = useState()
  const field = (name) =>
    h(
      'p',
      { key: name },
      h('input', { id: name, ...register(name) }),
      formState.errors[name] && h('span', { role: 'alert' }, formState.errors[name].message),
    )
  return h(
    'form',
    { onSubmit: handleSubmit(({ email }) => setWelcome(email)) },
    ['email', 'password', 'repeat'].map(field),
    h('button', null, 'OK'),
    welcome && h('output', null, welcome),
  )
}

createRoot(document.body.appendChild(document.createElement('main'))).render(h(SignUp))
